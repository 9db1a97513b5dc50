"""What people do to the termbase. Commands, the API and pages all call these functions."""
