"""Design tables: one calculation for each row of a CSV or XLSX file. Start at `running.run_table`.

In the order of the work:

    delimited, archive, workbook    bytes to a `sheet.Sheet` of cells
    fields, headings, slips         what a heading names in the route's schema, or nearly names
    synonyms, suggestions           the other names of a field, and which field a wrong heading may mean
    layout                          which rows are the headings, the units and the data
    split_numbers                   a number that its decimal comma has cut in two
    values, documents               a cell to a value, and a row to a request
    running, outputs                the answers, and the results to show
    writing, new_workbook           the same table with those results
"""
