"""What the simple connections of a floor share: forces, the beam's end and the support."""
