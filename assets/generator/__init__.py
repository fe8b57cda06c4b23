"""Generates the visual meshes of the built-in robots and props."""
