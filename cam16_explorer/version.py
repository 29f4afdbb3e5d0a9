__version__ = "1.0.0"
PROGRAM = f"CAM16 Explorer {__version__}"  # as a file names what wrote it
