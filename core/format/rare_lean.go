//go:build lean

package format

import (
	"encoding/json"

	"gaplab/core/format/internal/cut"
)

// The page's module is built with the tag lean, which leaves the rarer readers out of the first download.
// Its host sets these in their place.
var (
	// CutCode returns as JSON what package code cuts out of a text, or ErrReaderAbsent.
	CutCode func(text string) ([]byte, error)
	// DecodeChinese returns GB 18030 as UTF-8.
	DecodeChinese func(data []byte) ([]byte, error)
)

func cutCode(text string) (document *cut.Document, err error) {
	data, err := CutCode(text)
	if err == nil {
		err = json.Unmarshal(data, &document)
	}
	return document, err
}

func decodeChinese(data []byte) ([]byte, error) { return DecodeChinese(data) }
