"""The fixed wording that only reports have."""

from normcalc.sheets.phrases import keyed_by_english
from normcalc.text.words import Words

_OWN_KEY = {
    "Schedule of limits": "Відомість граничних значень",
    "Schedule of checks": "Відомість перевірок",
    "Schedule of results": "Відомість результатів",
    "Report": "Відомість",
    "Needs attention": "Потребує уваги",
    "Outcome": "Результат",
    "Reason": "Причина",
    "Rows": "Рядки",
    "From": "Від",
    "To": "До",
    "For": "Для",
    "all variants": "усіх варіантів",
    "Limits": "Граничні значення",
    "Verdicts": "Висновки",
    "Results": "Результати",
    "Unrounded": "Без округлення",
    "governed by": "визначає",
    "Diagram": "Діаграма",
    "The diagram in parts": "Діаграма частинами",
    "Warnings (!) and notes": "Застереження (!) та примітки",
    "Common inputs": "Спільні вихідні дані",
    "Inputs of each row": "Вихідні дані за рядками",
    "How the file was read": "Як прочитано файл",
    "Weak evidence": "Слабко обґрунтовані величини",
    "Editions and digests": "Редакції та контрольні суми",
    "gap": "розрив",
    "overlap": "накладання",
    "no place": "без положення",
    "reversed": "зворотний напрям",
    "a table": "таблиця",
}

REPORT_PHRASES = keyed_by_english(_OWN_KEY) | {
    "verdict limits": Words("LIMITS FOUND", "МЕЖІ ЗНАЙДЕНО"),
    "verdict attention": Words("NEEDS ATTENTION", "ПОТРЕБУЄ УВАГИ"),
    "verdict calculated": Words("CALCULATION", "РОЗРАХУНОК"),
    "cases": Words("Cases: {count}.", "Випадків: {count}."),
    "crossed cases": Words(
        "Cases: {count} (rows: {rows}; variants of each: {variants}).",
        "Випадків: {count} (рядків: {rows}; варіантів кожного: {variants}).",
    ),
    "count limits": Words("With a limit: {count}.", "Межу знайдено: {count}."),
    "count pass": Words("Passing: {count}.", "Виконано: {count}."),
    "count calculated": Words("Calculated: {count}.", "Обчислено: {count}."),
    "count fail": Words("Failing: {count}.", "Не виконано: {count}."),
    "count others": Words("Rows that are not cases: {rows}.", "Рядки, що не є випадками: {rows}."),
    "other row": Words("Row {row}: {reason}.", "Рядок {row}: {reason}."),
    "count refused": Words("Refused: {count}.", "Відхилено: {count}."),
    "count not_assessed": Words("Not assessed: {count}.", "Не оцінено: {count}."),
    "count partial": Words("Holding only in part: {count}.", "Лише частково: {count}."),
    "count line": Words("Gaps, overlaps and rows out of place: {count}.", "Порушень суцільності лінії: {count}."),
    "weakest": Words("The weakest evidence: {status}.", "Найслабше обґрунтування: {status}."),
    "calculated": Words("calculated", "обчислено"),
    "partial": Words("only in part", "лише частково"),
    "in row": Words("row {rows}", "рядок {rows}"),
    "in rows": Words("rows {rows}", "рядки {rows}"),
    "in many rows": Words("in {count} rows", "рядків: {count}"),
    "in parts": Words("It is drawn in parts at the end.", "Частинами її наведено наприкінці."),
    "each highest": Words(
        "Each limit is the highest value at which no check fails.",
        "Кожна межа — найбільше значення, за якого перевірки виконано.",
    ),
    "each lowest": Words(
        "Each limit is the lowest value at which no check fails.",
        "Кожна межа — найменше значення, за якого перевірки виконано.",
    ),
    "each either": Words(
        "No check fails up to a limit marked ≤, or down to one marked ≥.",
        "Перевірки виконано до межі зі знаком ≤ або від межі зі знаком ≥.",
    ),
    "each end": Words(
        "Where no check fails in the range searched, its less favourable end is given.",
        "Якщо перевірки виконано в усьому діапазоні пошуку, наведено його менш сприятливий кінець.",
    ),
    "stepped": Words(
        "It is rounded to a multiple of {step} on the safe side, and checked again there.",
        "Її округлено в безпечний бік до кратного {step} і перевірено повторно.",
    ),
    "range end": Words("End of the range searched", "Кінець діапазону пошуку"),
    "method end": Words("Scope of the method", "Межа застосування методики"),
    "no multiple": Words(
        "No multiple of the step passes; unrounded the limit is {value}.",
        "Жодне кратне кроку не підходить; межа без округлення: {value}.",
    ),
    "fails at": Words("FAILS at the stated {value}", "НЕ ВИКОНАНО за заданого {value}"),
    "at stated": Words("At the stated {value}:", "За заданого значення {value}:"),
    "other checks allow": Words("The other checks allow {value}.", "Інші перевірки допускають {value}."),
    "is partial": Words(
        "On the safe side of the limit, some values fail or are not assessed. See the row's own sheet.",
        "Частина значень з безпечного боку межі не підходить або не оцінена. Див. розрахунок цього рядка.",
    ),
    "see attention": Words("see “Needs attention”", "див. «Потребує уваги»"),
    "about gap": Words("No row covers {span}.", "Жоден рядок не охоплює {span}."),
    "about overlap": Words(
        "Both rows cover {span}, and the stricter one holds there.", "Обидва рядки охоплюють {span}; там діє суворіший."
    ),
    "about no place": Words(
        "Its ends are not two different numbers, so the diagram leaves it out.",
        "Кінці не є двома різними числами, тому на діаграмі рядка немає.",
    ),
    "about reversed": Words("Its ends run against those of the other rows.", "Кінці задано у зворотному порядку."),
    "limit along": Words("The limit along the line, and what governs it", "Межа вздовж лінії та що її визначає"),
    "utilisation along": Words(
        "The utilisation along the line, and what governs it", "Використання вздовж лінії та що його визначає"
    ),
    "letters": Words("What governs each limit: {letters}.", "Що визначає кожну межу: {letters}."),
    "position": Words("Position", "Положення"),
    "in every row": Words("in every row", "у кожному рядку"),
    "fills cells": Words("for empty cells", "для порожніх клітинок"),
    "default fills": Words("by default, for empty cells", "типове, для порожніх клітинок"),
    "given columns": Words(
        "Given in place of the formula or table:", "Задано у вихідних даних замість формули чи таблиці:"
    ),
    "unread columns": Words(
        "Columns that no calculation reads: {columns}.", "Стовпці, яких розрахунок не читає: {columns}."
    ),
    "rows not listed": Words(
        "The inputs of the {count} rows are not printed. The PDF and HTML forms of this report carry them inside.",
        "Вихідні дані рядків ({count}) не надруковано. Вони містяться у файлах PDF і HTML цієї відомості.",
    ),
    "row sources": Words(
        "The sheet of each row gives the source of each, and why it is weak.",
        "Джерела та причини наведено в розрахунку кожного рядка.",
    ),
    "digest": Words("All the files of the norms", "Усі файли методики"),
    "rows digest": Words("The rows as they were read", "Рядки, як їх прочитано"),
    "row sheets": Words(
        "The PDF and HTML forms carry the norms and the rows. The full sheet of any row:",
        "Файли PDF і HTML містять методику та рядки. Повний розрахунок будь-якого рядка:",
    ),
}
