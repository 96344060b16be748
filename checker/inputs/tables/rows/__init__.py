"""The rows under a header, read into columns of numbers and words."""
