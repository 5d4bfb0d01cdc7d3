"""Weather files, measurements and the built-in years, as input for a plant."""

from desiccantlib.weather.builtin import builtin_names
from desiccantlib.weather.reading import read_weather
from desiccantlib.weather.series import Site, Weather

__all__ = ["Site", "Weather", "builtin_names", "read_weather"]
