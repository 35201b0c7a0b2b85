"""What people do with a translation: weigh alternatives, check data, keep score."""
