package format

import (
	"gaplab/core/format/internal/mapping"
	"gaplab/core/format/internal/reading"
)

// A mapping says what each table, column and row of a file is. The readers guess one, and the user overrules any part
// of it by an answer such as {"map Horas": "size"} or {"map T1C3": "capacity"}.
type (
	// Mapping is a file's tables with the role of each part.
	Mapping = mapping.Mapping
	// MappedTable is one of them.
	MappedTable = mapping.Table
	// MappedPart is a table's grid, one of its columns or rows, or a fact about it.
	MappedPart = mapping.Part
	// MappedRow is a row with its cells.
	MappedRow = mapping.ShownRow
	// Menus knows which roles to offer for each part.
	Menus = mapping.Menus
	// Role is what a part is.
	Role = mapping.Role
)

// MapSetting begins the key of an answer that gives a part its role. The part's address or title follows.
const MapSetting = mapping.SettingPrefix

// CapacitySetting is the key of the capacity of all agents, where the file has none.
// After it, a space and a name make the key for one agent.
const CapacitySetting = reading.CapacitySetting

// The roles that a view treats apart from the others.
const (
	Unexplained = mapping.Unexplained
	GridRole    = mapping.Grid
	AsideRole   = mapping.Aside
)

// Flag returns an answer as a flag of the command.
func Flag(setting, value string) string { return reading.Flag(setting, value) }

// RoleList returns the words for all roles, with commas between them.
func RoleList() string { return mapping.RoleList() }
