"""The questions that are not wishes, each answered with the same search."""
