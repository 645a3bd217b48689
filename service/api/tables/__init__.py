"""Design tables: one calculation for each row of a CSV or XLSX file. Start at `running.run_table`.

In the order of the work:

    delimited, workbook             bytes to a `sheet.Sheet` of cells
    archive, extent, package        a workbook's bounds, and the parts that its cells refer to
    fields, headings, slips         what a heading names in the route's schema, or nearly names
    synonyms, suggestions           the other names of a field, and which field a wrong heading may mean
    layout                          which rows are the headings, the units and the data
    split_numbers                   a number that its decimal comma has cut in two
    values, number_formats          a cell to a value, with the unit that its format shows
    documents, routes               a row to a request, and the route that takes it
    running, doubts, outputs        the answers, and the results to show
    writing, new_workbook           the same table with those results
"""
