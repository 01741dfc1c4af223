"""Cast-in anchors in concrete, by NSR-10 Appendix C-D."""
