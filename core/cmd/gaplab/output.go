package main

import (
	"cmp"
	"encoding/json"
	"os"
	"path/filepath"
	"strings"

	"gaplab/core/format"
	"gaplab/core/format/workbook"
	"gaplab/core/gap"
	"gaplab/core/solve"
)

// fileMode is that of new files, before the umask.
const fileMode = 0o666

// How many of a sheet's first columns hold names, which a workbook must keep as text.
const (
	instanceNameColumns   = 1
	assignmentNameColumns = 2
)

// output is the flags that say where and how to write an instance.
type output struct{ kind, path string }

func (f flags) output() *output {
	out := &output{}
	f.StringVar(&out.kind, "to", "",
		"the `FORMAT`: json, csv, xlsx, txt (OR-Library), lp or mps (default: by --output, or json)")
	f.StringVar(&out.path, "output", "", "write to this `FILE`, not to standard output")
	return out
}

func extension(path string) string {
	return strings.ToLower(strings.TrimPrefix(filepath.Ext(path), "."))
}

func (c *console) writeInstance(in *gap.Instance, out *output) error {
	var (
		data  []byte
		notes []string
		err   error
	)
	kind := cmp.Or(strings.Replace(out.kind, "orlib", "txt", 1), extension(out.path), "json")
	if kind == "xlsx" {
		data, err = workbook.Write("Instance", format.InstanceRows(in), instanceNameColumns)
	} else {
		data, notes, err = format.Write(in, format.Kind(kind))
	}
	if err != nil {
		return err
	}
	for _, note := range notes {
		c.notef("%s", note)
	}
	if out.path != "" {
		return os.WriteFile(out.path, data, fileMode)
	}
	_, err = c.out.Write(data)
	return err
}

// writeAssignment writes a result in the format of the path's extension.
func writeAssignment(path string, in *gap.Instance, result *solve.Result) (err error) {
	var data []byte
	switch extension(path) {
	case "json":
		data, err = json.Marshal(result)
	case "xlsx":
		rows := format.AssignmentRows(in, result.ByPlace(in))
		data, err = workbook.Write("Assignment", rows, assignmentNameColumns)
	default:
		data = format.WriteRows(format.AssignmentRows(in, result.ByPlace(in)), ',')
	}
	if err != nil {
		return err
	}
	return os.WriteFile(path, data, fileMode)
}
