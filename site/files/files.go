// Package files takes in the files that the user gives, and hands out downloads and copies. It reports on the notices.
package files

import (
	"fmt"
	"strings"

	"gaplab/core/format"
	"gaplab/core/gap"
	"gaplab/site/notice"
	"gaplab/site/platform"
	"gaplab/site/ui"
)

// byteOrderMark makes spreadsheets read a file as UTF-8.
const byteOrderMark = "\ufeff"

// Exchange moves data between the page and the user's device.
type Exchange struct {
	files   platform.Files
	notices *notice.Board
}

// New returns an exchange.
func New(files platform.Files, notices *notice.Board) *Exchange {
	return &Exchange{files: files, notices: notices}
}

// File is a file that has been cut into its tables.
type File struct {
	Name  string
	Parts []format.Part
}

// Read decodes files in turn, fetching the workbook reader if one needs it. On a fault it does not call done.
func (x *Exchange) Read(given []ui.File, done func([]File)) { x.readRest(given, nil, done) }

func (x *Exchange) readRest(given []ui.File, read []File, done func([]File)) {
	if len(read) == len(given) {
		x.notices.Clear()
		done(read)
		return
	}
	file := given[len(read)]
	next := func(parts []format.Part, err error) {
		if err != nil {
			x.notices.Report(fmt.Errorf("%s: %w", file.Name, err))
			return
		}
		x.readRest(given, append(read, File{Name: file.Name, Parts: parts}), done)
	}
	switch {
	case file.Err != nil:
		next(nil, file.Err)
	case format.IsWorkbook(file.Data):
		x.notices.Say("Reading the workbook…")
		x.files.ReadWorkbook(file.Data, next)
	default:
		text, err := format.Decode(file.Data)
		next([]format.Part{{Name: file.Name, Text: text}}, err)
	}
}

// Text returns the tables of some files as the text of one instance.
func Text(read ...File) (string, error) {
	var parts []format.Part
	for _, file := range read {
		parts = append(parts, file.Parts...)
	}
	if len(parts) == 1 && parts[0].Rows == nil {
		return parts[0].Text, nil
	}
	return format.JoinParts(parts)
}

// Download hands out a file.
func (x *Exchange) Download(name string, data []byte) { x.files.Download(name, data) }

// DownloadCSV hands out cells as CSV.
func (x *Exchange) DownloadCSV(name string, rows [][]string) {
	x.Download(name, append([]byte(byteOrderMark), format.WriteRows(rows, ',')...))
}

// DownloadWorkbook hands out a sheet as a workbook.
func (x *Exchange) DownloadWorkbook(sheet platform.Sheet) {
	x.notices.Say("Writing the workbook…")
	x.files.WriteWorkbook(sheet, func(data []byte, err error) {
		if err != nil {
			x.notices.Report(err)
			return
		}
		x.notices.Clear()
		x.Download(strings.ToLower(sheet.Name)+".xlsx", data)
	})
}

// DownloadInstance hands out an instance in a format, and says what that leaves out or why it cannot hold it.
func (x *Exchange) DownloadInstance(in *gap.Instance, kind format.Kind) {
	data, notes, err := format.Write(in, kind)
	if err != nil {
		x.notices.Report(err)
		return
	}
	x.notices.Say(strings.Join(notes, " "))
	if kind == format.CSV {
		data = append([]byte(byteOrderMark), data...)
	}
	x.Download("instance."+string(kind), data)
}

// Copy puts text on the clipboard. what names it, as in "the link".
func (x *Exchange) Copy(text, what string) {
	x.files.Copy(text, func(err error) {
		if err != nil {
			download := func() { x.Download("gaplab.txt", []byte(text)) }
			x.notices.Offer("The browser did not allow copying "+what+". Select it and copy it yourself, or save it.",
				notice.Action{Label: "Save it as a file", Do: download})
			return
		}
		x.notices.Say("Copied " + what + ".")
	})
}
