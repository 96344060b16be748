"""Plane geometry that rules ask for: parts of an outline, its webs, and contours round a support."""
