"""The rows of totals and means in a DataFrame."""

from __future__ import annotations

from typing import Any

import numpy as np
import pandas as pd
import pyarrow as pa

from normcalc.tabular.block_checks import summary_labels
from normcalc.tabular.layout.summary_rows import LABEL_COLUMNS, is_total_label, statistics_of, summary_fault
from normcalc.tabular.layout.wanted import Wanted

# With more, the label is that of a kind of case.
_MOST_MEANS = 200


def frame_summaries(frame: pd.DataFrame, wanted: Wanted) -> dict[int, str]:
    """The reason for each, by its row from 0. A program may call a case `mean`, so such a row must prove to be one."""
    labels = _labels(frame, wanted)
    totals = [row for row, label in labels.items() if is_total_label(label)]
    others = sorted(labels.keys() - totals)
    means = [row for row in others if len(others) <= _MOST_MEANS and _follows(frame, row, labels)]
    return {row: summary_fault(labels[row]) for row in (*totals, *means)}


def _labels(frame: pd.DataFrame, wanted: Wanted) -> dict[int, str]:
    """One may stand in the index, as after `frame.loc["Total"] = ...`, or among the first columns of text."""
    levels = [("", frame.index.get_level_values(level)) for level in range(frame.index.nlevels)]
    columns = [(str(heading), frame.iloc[:, position]) for position, heading in enumerate(frame.columns)]
    first_text = next((position for position, (_, cells) in enumerate(columns) if _is_text(cells)), 0)
    searched = [*levels, *columns[: max(LABEL_COLUMNS, first_text + 1)]]
    texts = [(heading, _array(cells)) for heading, cells in searched if _is_text(cells) and not wanted.keeps(heading)]
    if not texts or frame.empty:
        return {}
    headings, arrays = zip(*texts, strict=True)
    return summary_labels(pa.Table.from_arrays(list(arrays), list(headings)), wanted)


def _is_text(cells: Any) -> bool:
    return bool(cells.dtype.kind in "OU")


def _array(cells: Any) -> pa.Array:
    try:
        return pa.array(cells, from_pandas=True)
    except (pa.ArrowException, OverflowError):
        return pa.array([cell if isinstance(cell, str) else None for cell in cells], pa.string())


def _follows(frame: pd.DataFrame, row: int, labels: dict[int, str]) -> bool:
    """Whether each of its numbers is that statistic of the cases above. Equal numbers prove nothing."""
    numbers = frame.select_dtypes("number").iloc[: row + 1].to_numpy(float, na_value=np.nan)
    above = np.delete(numbers[:row], [other for other in labels if other < row], axis=0)
    columns = [(stated, column[np.isfinite(column)]) for stated, column in zip(numbers[row], above.T, strict=True)]
    telling = [(stated, column) for stated, column in columns if np.isfinite(stated) and len(np.unique(column)) > 1]
    return bool(telling) and any(
        all(np.isclose(statistic(column.tolist()), stated, rtol=1e-3) for stated, column in telling)
        for statistic in statistics_of(labels[row])
    )
