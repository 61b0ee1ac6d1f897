"""The wording that only a workbook has."""

from normcalc.sheets.phrases import PHRASES, keyed_by_english
from normcalc.text.words import Words

# What a cell shows in place of a value, for each state from 1 up.
STATE_WORDS = (
    Words("not determined", "не визначено"),
    Words("input missing", "бракує даних"),
    Words("stale: run again", "застаріло"),
    Words("cannot compute", "не обчислюється"),
    Words("not in the table", "немає в таблиці"),
    Words("condition broken", "умову порушено"),
    Words("out of range", "поза межами"),
    Words("not permitted", "недопустимо"),
)

_OWN_KEY = {
    "Summary": "Підсумок",
    "Lists": "Списки",
    "Fixed values": "Фіксовані значення",
    "Sources": "Джерела",
    "Working": "Допоміжні",
    "Name": "Ім'я",
    "Formula": "Формула",
    "Permitted": "Допустимо",
    "Source and status": "Джерело і статус",
    "State": "Стан",
    "Residual": "Нев'язка",
    "Tolerance": "Допуск",
    "Root": "Корінь",
    "For": "Для",
    "Holds": "Містить",
    "Given in the case": "Задано у вихідних даних",
    "How the workbook works": "Як працює книга",
    "applies": "стосується",
    "does not apply": "не стосується",
    "up to date": "чинне",
    "from": "від",
    "to": "до",
    "state": "стан",
    "original inputs": "початкові дані",
    "whole number": "ціле число",
}

_WORDS = keyed_by_english(_OWN_KEY) | {
    "with from": Words("includes lower end", "нижня межа включно"),
    "with to": Words("includes upper end", "верхня межа включно"),
    "along": Words("axis of interpolation, SI", "вісь інтерполяції, СІ"),
    "order": Words("order on the axis", "порядок на осі"),
    "part": Words("part of a formula", "частину формули"),
    "list": Words("item of a list", "елемент списку"),
    "void": Words("NO VERDICT", "ВИСНОВКУ НЕМАЄ"),
    "void check": Words("no verdict", "висновку немає"),
    "left out": Words("does not apply", "не стосується"),
    "about void": Words("A value cannot be used: ", "Є значення, яке не можна використати: "),
    "about fail": Words("A deciding check is not met.", "Не виконано вирішальну перевірку."),
    "about not_assessed": Words("A deciding check could not be assessed.", "Вирішальну перевірку не оцінено."),
    "unchanged": Words("The inputs are those of the original case.", "Вихідні дані відповідають початковим."),
    "changed": Words(
        "The inputs have been changed. The title, the figures and the sources still describe the original case.",
        "Вихідні дані змінено. Назва, рисунки та джерела й далі стосуються початкових даних.",
    ),
    "count": Words("values: ", "значень: "),
    "see": Words("See the worksheet “{sheet}”.", "Див. аркуш «{sheet}»."),
    "no cells": Words("To give this list, put it in the case.", "Цей список задають у файлі вихідних даних."),
    "look-up": Words("Worksheet “{sheet}”", "Аркуш «{sheet}»"),
    "requires": Words("Requires", "Вимога:"),
    "only if": Words("Only if", "Лише якщо"),
    "if not met": Words("If not met:", "Якщо не виконано:"),
    "only warns": Words("Only warns.", "Лише застереження."),
    "fixed": Words("FIXED VALUE", "ФІКСОВАНЕ ЗНАЧЕННЯ"),
    "row evidence": Words("by the rows of the table", "за рядками таблиці"),
    "why root": Words("Left minus right, in SI:", "Ліва частина мінус права, у СІ:"),
    "why procedure": Words(
        "A numerical procedure. The residual counts the changed inputs that it may depend on.",
        "Числова процедура. Нев'язка дорівнює кількості змінених вихідних даних, від яких вона може залежати.",
    ),
    "why formula": Words(
        "It has no spreadsheet form. The residual counts the changed inputs that it may depend on.",
        "Формулами книги не обчислюється. Нев'язка дорівнює кількості змінених даних, від яких воно може залежати.",
    ),
    "about fixed": Words(
        "These values were computed for the original inputs. One whose residual passes its tolerance is stale: "
        "whatever needs it has no value, and there is no verdict. Run normcalc again with the new inputs.",
        "Ці значення обчислено для початкових даних. Якщо нев'язка перевищує допуск, значення застаріло: усе, що його "
        "потребує, лишається без значення, і висновку немає. Повторіть розрахунок у normcalc з новими даними.",
    ),
    "about figures": Words(
        "Drawn for the original inputs: the figures do not follow changes in the workbook.",
        "Побудовано для початкових даних: рисунки не змінюються разом із книгою.",
    ),
    "about sources": Words(
        "For the original inputs. Other inputs may take other formulas and rows, whose status stands beside them.",
        "Для початкових даних. За інших даних можуть діяти інші формули й рядки; їхній статус зазначено поруч із ними.",
    ),
    "about working": Words(
        "Parts of formulas, table searches and states, also for branches that are not taken. None is a result. "
        "A state is 0 where the value is sound, and else the place of its reason in the list at the right.",
        "Частини формул, пошук у таблицях і стани, зокрема для гілок, які не діють. Це не результати. "
        "Стан дорівнює 0 для чинного значення, інакше це номер причини у списку праворуч.",
    ),
    "use": Words(
        "Change the shaded cells, in the units shown; the rest recalculates. A cell that has no value says why. "
        "The other cells are locked against slips, with no password. If you unlock and edit them, the checks of "
        "validity no longer hold.",
        "Змінюйте затінені комірки в указаних одиницях; решта перераховується. Комірка без значення показує причину. "
        "Інші комірки захищено від випадкових змін, без пароля. Якщо зняти захист і змінити їх, перевірки "
        "допустимості втрачають чинність.",
    ),
    "naming": Words(
        "Each cell is named like its quantity, with __ for a dot. A name that looks like an address, or differs from "
        "an earlier one only in case, has _ in front; it is then shown in brackets. The verdict is the cell {verdict}.",
        "Комірку названо як величину, з __ замість крапки. До імені, схожого на адресу чи відмінного від попереднього "
        "лише регістром, спереду додано _; тоді його подано в дужках. Висновок міститься в комірці {verdict}.",
    ),
}


def say(key: str, language: str, **values: object) -> str:
    """The workbook's own wording, or else that of all sheets."""
    return (_WORDS.get(key) or PHRASES[key]).say(language).format(**values)
