"""Long statistical checks and timings. None of this ships in the plugin."""
