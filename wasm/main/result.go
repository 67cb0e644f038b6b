//go:build js && wasm

package main

import (
	"encoding/json"
	"reflect"
	"strings"
	"sync"

	"gaplab/core/solve"
)

// resultField is a field of a result as JSON has it.
type resultField struct {
	index    int
	key      string
	optional bool
}

// resultFields reads the tags once, since that takes as long as encoding a small result.
var resultFields = sync.OnceValue(func() []resultField {
	var fields []resultField
	for field := range reflect.TypeFor[solve.Result]().Fields() {
		key, options, _ := strings.Cut(field.Tag.Get("json"), ",")
		if field.IsExported() && key != "-" {
			optional := options == "omitempty" || options == "omitzero"
			fields = append(fields, resultField{index: field.Index[0], key: key, optional: optional})
		}
	}
	return fields
})

// rawFields returns a line for each field of a result: its key, a tab, and its JSON, which has no tab or line break.
// JavaScript can then set some fields and still keep every digit of the others.
// It is one string because each call into JavaScript costs more than encoding a field.
func rawFields(result *solve.Result) (string, error) {
	var lines strings.Builder
	encoder := json.NewEncoder(&lines)
	values := reflect.ValueOf(result).Elem()
	for _, field := range resultFields() {
		value := values.Field(field.index)
		if field.optional && value.IsZero() {
			continue
		}
		lines.WriteString(field.key)
		lines.WriteByte('\t')
		// Encode ends the line.
		if err := encoder.Encode(value.Addr().Interface()); err != nil {
			return "", err
		}
	}
	return strings.TrimSuffix(lines.String(), "\n"), nil
}
