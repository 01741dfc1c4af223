"""Welded joints between tubes in trusses. The tables of F.2.11 are rebuilt from AISC 360-10."""
