"""Measurements that take too long, and vary too much, to be tests."""
