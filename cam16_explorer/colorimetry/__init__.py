"""What a stimulus is: whites, RGB spaces, CIELAB and spectra."""
