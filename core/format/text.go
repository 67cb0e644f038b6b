package format

import (
	"bytes"
	"errors"
	"fmt"
	"strings"
)

// compoundFileSignature begins .xls files, and .xlsx files that have a password.
const compoundFileSignature = "\xd0\xcf\x11\xe0"

// IsWorkbook reports whether the bytes begin like an .xlsx file. Package workbook reads those.
func IsWorkbook(data []byte) bool { return bytes.HasPrefix(data, []byte("PK\x03\x04")) }

// Decode returns the text of a file in UTF-8, UTF-16, a Windows code page or GB 18030.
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
	data, err := toUTF8(data)
	if err != nil {
		return "", fmt.Errorf("the text cannot be decoded: %w", err)
	}
	// Old DOS programs end a file with Ctrl-Z.
	data = bytes.TrimRight(data, "\x00\x1a")
	if at := bytes.IndexByte(data, 0); at >= 0 {
		return "", fmt.Errorf("this is not a text file: byte %d is zero", at+1)
	}
	return normalise(string(data)), nil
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
