//go:build !lean

package format

import (
	"golang.org/x/text/encoding/simplifiedchinese"

	"gaplab/core/format/code"
	"gaplab/core/format/internal/cut"
)

// The rarer readers are linked in, except in the page's module: see rare_lean.go.

func cutCode(text string) (*cut.Document, error) { return code.Cut(text) }

func decodeChinese(data []byte) ([]byte, error) {
	return simplifiedchinese.GB18030.NewDecoder().Bytes(data)
}
