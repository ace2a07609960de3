"""Summarise the readings sent by a weather station."""

import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from enum import Enum, auto

ABSOLUTE_ZERO = -273.15
LINE = re.compile(r"^(?P<site>[a-z]+)\s+(?P<temp>-?\d+\.\d{1,2})$")


class Sky(Enum):
    CLEAR = auto()
    STORM = 0x10


@dataclass(frozen=True)
class Reading:
    site: str
    celsius: float
    sky: Sky | None = None

    @property
    def fahrenheit(self) -> float:
        return self.celsius * 9 / 5 + 32  # exact, so round only for display

    def __str__(self) -> str:
        return f"{self.site!r:<12}\t{self.celsius:+.1f}\u00b0C"

    @classmethod
    def parse(cls, line: str) -> "Reading":
        """Build a reading from one line of the log.

        :param line: a site name and a temperature
        :raises ValueError: if the line is malformed

        >>> Reading.parse("harbour 11.5").celsius
        11.5
        """
        if (found := LINE.match(line)) is None:
            raise ValueError("cannot read %r (%d chars)" % (line, len(line)))
        return cls(site=found["site"], celsius=float(found["temp"]))


def load(lines: Iterable[bytes], *, strict: bool = False) -> Iterator[Reading]:
    for number, raw in enumerate(lines, start=1):
        try:
            yield Reading.parse(raw.rstrip(b"\r\n").decode())
        except ValueError as error:
            if strict:
                raise
            print("line {0}: {1}".format(number, error))


def advice(readings: list[Reading], limit: int = 1_000) -> str:
    # A failed sensor reports a value below absolute zero.
    valid = [r for r in readings[:limit] if r.celsius > ABSOLUTE_ZERO + 1e-3]
    match min(valid, key=lambda r: r.celsius, default=None):
        case Reading(sky=Sky.STORM):
            return "stay indoors"
        case Reading(celsius=low) if low <= 0 and len(valid) > 1:
            return "expect frost"
        case _:
            return "no warnings"


if __name__ == "__main__":
    print(advice(list(load([b"ridge -2.5\n", b"harbour 4.0\n"], strict=True))))
