"""Rule-based machine translation."""
