package format

import (
	"bytes"
	"slices"
	"unicode/utf8"

	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"
)

// encodingSample is how many bytes are looked at to tell one code page from another.
const encodingSample = 1 << 16

// toUTF8 decodes UTF-16, and the code pages in which Windows saves the languages that titles may be in.
func toUTF8(data []byte) ([]byte, error) {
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
		return unicode.UTF16(unicode.LittleEndian, unicode.UseBOM).NewDecoder().Bytes(data)
	case bytes.HasPrefix(data, []byte("\xfe\xff")), zeros[0] > len(head)/4:
		return unicode.UTF16(unicode.BigEndian, unicode.UseBOM).NewDecoder().Bytes(data)
	case utf8.Valid(data):
		return data, nil
	}
	switch head = data[:min(len(data), encodingSample)]; {
	case looksChinese(head):
		return decodeChinese(data)
	case looksCyrillic(head):
		return charmap.Windows1251.NewDecoder().Bytes(data)
	case looksTurkish(head):
		return charmap.Windows1254.NewDecoder().Bytes(data)
	}
	return charmap.Windows1252.NewDecoder().Bytes(data)
}

// firstLetter is the first byte that is a letter in all of the single-byte code pages.
const firstLetter = 0xc0

// looksChinese reports whether the bytes beyond ASCII come in pairs, many of which would be signs in other code pages.
func looksChinese(data []byte) bool {
	// Some Cyrillic letters, such as ё and і, and the guillemets stand among those signs.
	const cyrillic, firstHalf = "\xa8\xb8\xaa\xba\xaf\xbf\xb2\xb3\xab\xbb\xb9", 0xa1
	pairs, singles, signs := 0, 0, 0
	for at := 0; at < len(data); at++ {
		switch {
		case data[at] < utf8.RuneSelf:
		case at+1 == len(data) || data[at] < firstHalf || data[at+1] < firstHalf:
			singles++
		default:
			pairs++
			for _, b := range data[at : at+2] {
				if b < firstLetter && !slices.Contains([]byte(cyrillic), b) {
					signs++
				}
			}
			at++
		}
	}
	return pairs > 10*singles && pairs > 1 && 10*signs > pairs
}

// looksCyrillic reports whether letters beyond ASCII mostly make whole words. Western names have one or two in a row.
func looksCyrillic(data []byte) bool {
	const longestWestern = 2
	var run, long, short int
	for _, b := range data {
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

// looksTurkish reports whether there are ğ, ı or ş. Their bytes are ð, ý and þ in Icelandic, which has accents too.
func looksTurkish(data []byte) bool {
	hasAny := func(wanted string) bool {
		return slices.ContainsFunc([]byte(wanted), func(b byte) bool { return bytes.IndexByte(data, b) >= 0 })
	}
	return hasAny("\xd0\xdd\xde\xf0\xfd\xfe") && !hasAny("\xe1\xe6\xe9\xed\xf3\xfa\xf8")
}
