"""Moment connections, reconstructed from AISC 358: the hinge, end plates and reduced sections."""
