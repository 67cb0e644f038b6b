package format

import (
	"bytes"
	"errors"
	"fmt"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"
)

// compoundFileSignature begins .xls files, and .xlsx files that have a password.
const compoundFileSignature = "\xd0\xcf\x11\xe0"

// IsWorkbook reports whether the bytes begin like an .xlsx file. Package workbook reads those.
func IsWorkbook(data []byte) bool { return bytes.HasPrefix(data, []byte("PK\x03\x04")) }

// Decode returns the text of a file in UTF-8, UTF-16 or a Windows code page.
func Decode(data []byte) (string, error) {
	switch {
	case len(data) > MaxFileSize:
		return "", ErrFileTooLarge
	case IsWorkbook(data):
		return "", errors.New("this is a workbook or an archive, not text")
	case bytes.HasPrefix(data, []byte(compoundFileSignature)):
		return "", errors.New(
			"this is an old or password-protected workbook: save it as .xlsx without a password, or as CSV")
	}
	if from := encodingOf(data); from != nil {
		decoded, err := from.NewDecoder().Bytes(data)
		if err != nil {
			return "", fmt.Errorf("the text cannot be decoded: %w", err)
		}
		data = decoded
	}
	// Old DOS programs end a file with Ctrl-Z.
	data = bytes.TrimRight(data, "\x00\x1a")
	if at := bytes.IndexByte(data, 0); at >= 0 {
		return "", fmt.Errorf("this is not a text file: byte %d is zero", at+1)
	}
	return normalise(string(data)), nil
}

// encodingOf returns nil for UTF-8.
func encodingOf(data []byte) encoding.Encoding {
	// UTF-16 without a byte-order mark shows by the zero half of most characters.
	const sample = 512
	head := data[:min(len(data), sample)]
	var zeros [2]int
	for at, b := range head {
		if b == 0 {
			zeros[at%2]++
		}
	}
	switch {
	case bytes.HasPrefix(data, []byte("\xff\xfe")), zeros[1] > len(head)/4:
		return unicode.UTF16(unicode.LittleEndian, unicode.UseBOM)
	case bytes.HasPrefix(data, []byte("\xfe\xff")), zeros[0] > len(head)/4:
		return unicode.UTF16(unicode.BigEndian, unicode.UseBOM)
	case utf8.Valid(data):
		return nil
	case looksCyrillic(data):
		return charmap.Windows1251
	}
	return charmap.Windows1252
}

// looksCyrillic reports whether letters beyond ASCII mostly make whole words. Western names have one or two in a row.
func looksCyrillic(data []byte) bool {
	const (
		sample         = 1 << 16
		firstLetter    = 0xc0
		longestWestern = 2
	)
	var run, long, short int
	for _, b := range data[:min(len(data), sample)] {
		switch {
		case b >= firstLetter:
			run++
			continue
		case run > longestWestern:
			long++
		case run > 0:
			short++
		}
		run = 0
	}
	return long > short
}

// normalise drops a byte-order mark and ends every line with a line feed alone.
func normalise(text string) string {
	text = strings.TrimPrefix(text, "\ufeff")
	if strings.IndexByte(text, '\r') < 0 {
		return text
	}
	return strings.ReplaceAll(strings.ReplaceAll(text, "\r\n", "\n"), "\r", "\n")
}

// unfence drops the fence of a Markdown code block around the whole text, and keeps the lines' numbers.
func unfence(text string) string {
	const fence = "```"
	trimmed := strings.TrimRight(text, " \n")
	if !strings.HasPrefix(trimmed, fence) || !strings.HasSuffix(trimmed, "\n"+fence) {
		return text
	}
	return trimmed[strings.IndexByte(trimmed, '\n') : len(trimmed)-len(fence)]
}
