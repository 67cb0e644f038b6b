package main

import (
	"cmp"
	"errors"
	"strings"

	"gaplab/core/format"
	"gaplab/core/gap"
)

// showMapping is the command map. It prints the role of each table, column and row as the flag that would set it.
func (c *console) showMapping(args []string) error {
	f := c.newFlags("map FILE... [FLAGS]")
	answers := f.answers()
	paths, err := f.parse(args)
	if err != nil {
		return err
	}
	reading := c.inspect(paths, answers)
	if reading.Mapping == nil {
		return cmp.Or(reading.Err, errors.New("the file has no tables to map: its format says what each number is"))
	}
	for _, table := range reading.Mapping.Tables {
		c.printf("Table %d at %s: %s, %s\n", table.Number, printable(table.Place),
			gap.Count(table.RowCount, "row"), gap.Count(table.ColumnCount, "column"))
		c.printTable(mappingRows(table))
		c.printf("\n")
	}
	c.printf("Roles: %s.\n", format.RoleList())
	if reading.Err == nil {
		c.printf("%s\n", printable(reading.Document.Entries[0].Sentence()))
	}
	return reading.Err
}

// mappingRows lists a table's parts. Of those that are one agent or job each, it lists the first and the last.
func mappingRows(table *format.MappedTable) [][]string {
	var rows [][]string
	add := func(part *format.MappedPart, about string) {
		if part == nil {
			return
		}
		remark := ""
		if part.Doubtful {
			remark = "a guess: please check"
		}
		flag := format.Flag(part.Setting(), string(cmp.Or(part.Role, "ROLE")))
		rows = append(rows, []string{"  " + part.Address, about, flag, remark})
	}
	isInside := func(part *format.MappedPart, count int) bool {
		return part.Role == format.GridRole && !part.Doubtful && part.Index > 1 && part.Index < count-1
	}
	add(table.FirstRow, "its first row")
	add(table.RowsAre, "its rows")
	if table.Values != nil {
		add(table.Values, strings.TrimSpace("its values "+table.Values.Title))
	}
	for at, column := range table.Columns {
		if !isInside(column, table.ColumnCount) {
			add(column, "column "+cmp.Or(column.Title, "with "+table.Rows[0].Cells[at]))
		}
	}
	for _, row := range table.Rows {
		isLast := table.HasGrid && table.Values != nil && row.Index == table.RowCount-1
		if row.Role != format.GridRole || row.Doubtful || isLast {
			add(row.Part, "row "+cmp.Or(row.Title, "with "+row.Cells[0]))
		}
	}
	return rows
}
