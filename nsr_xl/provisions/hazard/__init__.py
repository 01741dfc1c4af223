"""The design earthquake and its forces and drifts, by NSR-10 Title A."""
