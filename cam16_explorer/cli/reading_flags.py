"""The flags that say how to read a table, where it does not say so itself."""

from argparse import ArgumentParser


def add_arguments(parser: ArgumentParser) -> None:
    reading = parser.add_argument_group("how to read a file, where it does not say")
    reading.add_argument(
        "--space", help="XYZ, xyY, Lab, LCh, HunterLab, RGB, text, spectra, emission, JCh, ..."
    )
    reading.add_argument("--columns", metavar="A,B,C", help="by header, or by number from 1")
    reading.add_argument("--names", metavar="COLUMN", help="the column of names")
    reading.add_argument("--scale", metavar="N", help="the value of white: 1, 100, 255, ...")
    reading.add_argument("--file-white", metavar="W", help="the white of the measurements")
    reading.add_argument("--sheet", metavar="NAME", help="the sheet of a workbook")
