"""Many members under many combinations: one pasted row each, checked by NSR_MEMBER."""
