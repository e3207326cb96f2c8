"""What a headset says and hears."""
