"""Soils that move when wetted: collapsible, swelling and saline."""
