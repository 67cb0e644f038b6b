// Package cut holds what the readers of code and models make of a text: named tables, with what the text declares.
// It is plain data, because on the page those readers are a module of their own.
package cut

import (
	"gaplab/core/format/internal/heading"
	"gaplab/core/gap"
)

// Document is a text cut into tables.
type Document struct {
	// Format names the kind of text, as in "a GAMS model".
	Format string
	Tables []Table
	// Objective is what the text declares, if it does.
	Objective gap.Objective
	// Agents and Jobs are names that the text lists on their own. AgentCount is a number of agents that it gives.
	Agents, Jobs []string
	AgentCount   int
	// OtherNames are lists of names that do not say whose they are.
	OtherNames [][]string
	// M and N are the sizes that it states, or 0.
	M, N  int
	Notes []string
}

// Table is rows of cells. Unless it is an Array, it is cut up and read as a sheet of a workbook is.
type Table struct {
	Name string
	Rows [][]string
	// Lines holds each row's line in the text.
	Lines []int
	Array *Array
}

// Array says what is known of a table that is one named value: a matrix, a list as one column, or a number.
type Array struct {
	// HasHeader and HasNames mean that the first row and the first column hold names.
	HasHeader, HasNames bool
	List                bool
	// Meaning is what its name or the model says. Declared means that the model leaves no doubt.
	Meaning  heading.Meaning
	Declared bool
	// RowAxis is what its first index is by custom, or with RowsDeclared by the model.
	RowAxis      heading.Axis
	RowsDeclared bool
}
