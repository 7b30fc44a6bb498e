"""From text to phrases. The words and the rules come from a `Language`."""
