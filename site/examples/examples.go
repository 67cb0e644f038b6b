// Package examples holds the instances that the page offers, as titled blocks.
package examples

import (
	"embed"
	"strings"
)

//go:embed *.csv
var files embed.FS

// Example is an instance with a short name for the menu.
type Example struct{ Name, Text string }

// Text returns one of the files, by its name without the extension.
func Text(file string) string {
	data, _ := files.ReadFile(file + ".csv")
	return strings.ReplaceAll(string(data), "\r\n", "\n")
}

// All returns the examples. The page opens on the first.
func All() []Example {
	return []Example{
		{"Office week: people and tasks", Text("office")},
		{"Parcels and vans: weight and volume", Text("parcels")},
		{"Theses and supervisors: preferences", Text("theses")},
		{"Workshop: a tight fit", Text("workshop")},
		{"Even workloads: Bektur's example", Text("shifts")},
		{"Renovation: uncertain quotes", Text("renovation")},
		{"Too much work: no solution", Text("overbooked")},
		{"Papers and reviewers: several each", Text("reviewers")},
		{"Sign-ups: workshops that need four", Text("signups")},
		{"Depots: which to open", Text("depots")},
		{"Weekend rota: together and apart", Text("rota")},
		{"Students and workshops: ranked choices", Text("choices")},
	}
}
