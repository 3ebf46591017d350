"""A chart of ratios as one that Excel and Word draw from cells."""

from typing import Any

from .charts import RatioChart

_COLOURS = {"Left end": "#5B7FA6", "Right end": "#B00020"}
#: The headings of the cells that it is drawn from.
COLUMNS = ("Use", *_COLOURS)
_WIDTH, _MARGINS, _ROW = 620, 50, 36  # In pixels.


def chart_size(chart: RatioChart) -> tuple[int, int]:
    return _WIDTH, _MARGINS + _ROW * len(chart.bars)


def native_chart(
    book: Any, chart: RatioChart, sheet: str, first: int, is_live: bool = False
) -> Any:
    """For an xlsxwriter book, in which each bar has a row with `COLUMNS`, from row `first` on."""
    drawn = book.add_chart({"type": "bar"})
    last = first + len(chart.bars) - 1
    for column, (name, colour) in enumerate(_COLOURS.items(), 1):
        cells = {
            "categories": [sheet, first, 0, last, 0],
            "values": [sheet, first, column, last, column],
        }
        drawn.add_series(
            cells | {"name": name, "fill": {"color": colour}, "overlap": 100, "gap": 70}
        )
    low, high = chart.powers
    font = {"size": 9, "name": "Times New Roman"}
    scale = {
        "log_base": 10,
        "crossing": 1,
        "minor_tick_mark": "none",
        "num_format": "General",
        "num_font": font,
        "major_gridlines": {"visible": True, "line": {"color": "#DDDDDD"}},
    }
    drawn.set_x_axis(scale if is_live else scale | {"min": 10.0**low, "max": 10.0**high})
    labels = {"reverse": True, "label_position": "low", "interval_unit": 1, "num_font": font}
    drawn.set_y_axis(
        labels | {"line": {"color": "black"}, "major_tick_mark": "none", "minor_tick_mark": "none"}
    )
    drawn.show_hidden_data()
    drawn.set_legend({"none": True})
    drawn.set_title({"none": True})
    drawn.set_chartarea({"border": {"none": True}})
    drawn.set_size(dict(zip(("width", "height"), chart_size(chart), strict=True)))
    return drawn
