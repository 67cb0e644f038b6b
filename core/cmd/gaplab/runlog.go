package main

import (
	"bytes"
	"crypto/sha256"
	"encoding/json"
	"errors"
	"fmt"
	"io/fs"
	"os"

	"gaplab/core/experiment"
	"gaplab/core/format"
	"gaplab/core/gap"
	"gaplab/core/solve"
)

const (
	logVersion = 1
	// digestBytes is how much of an instance's SHA-256 a log keeps.
	digestBytes = 8
)

// origin says which instance a run was on. The digest keeps a changed file from passing for the old one.
type origin struct {
	File     string `json:"file"`
	Instance int    `json:"instance"`
	Digest   string `json:"digest"`
}

func originOf(path string, number int, in *gap.Instance) origin {
	data, _, _ := format.Write(in, format.JSON)
	sum := sha256.Sum256(data)
	return origin{File: path, Instance: number, Digest: fmt.Sprintf("%x", sum[:digestBytes])}
}

// logEntry is one finished run.
type logEntry struct {
	Version int `json:"version"`
	origin
	Parameters     map[string]string `json:"parameters,omitempty"`
	TimeLimit      float64           `json:"timeLimit,omitempty"`
	IterationLimit int64             `json:"iterationLimit,omitempty"`
	// Revision is the algorithm's.
	Revision int `json:"revision,omitempty"`
	solve.Result
}

// key is the same for two entries if and only if they are of the same run.
func (e logEntry) key() string {
	variant := experiment.Variant{Algorithm: e.Algorithm, Parameters: e.Parameters}
	return fmt.Sprintln(e.Digest, variant, e.Revision, e.Seed, e.TimeLimit, e.IterationLimit)
}

// revisionOf returns an algorithm's revision in this release, or 0 if there is no such algorithm.
func revisionOf(id string) int {
	algorithm, err := solve.Find(id)
	if err != nil {
		return 0
	}
	return algorithm.Revision
}

// runLog is the file of --log: finished runs, a line of JSON each. Without a path it keeps nothing.
type runLog struct {
	path    string
	results map[string]*solve.Result
	// unterminated means that the file ends in the middle of a line.
	unterminated bool
	// otherRevisions counts the runs whose algorithm has another revision in this release.
	otherRevisions int
}

func (l *runLog) load() error {
	l.results = map[string]*solve.Result{}
	if l.path == "" {
		return nil
	}
	data, err := os.ReadFile(l.path)
	if errors.Is(err, fs.ErrNotExist) {
		return nil
	}
	if err != nil {
		return err
	}
	number := 0
	for line := range bytes.Lines(data) {
		number++
		var entry logEntry
		err := json.Unmarshal(line, &entry)
		switch {
		case err == nil && entry.Version == logVersion:
			l.results[entry.key()] = experiment.Slim(&entry.Result)
			if entry.Revision != revisionOf(entry.Algorithm) {
				l.otherRevisions++
			}
		case err != nil && startsLikeEntry(line):
			// A run that was killed while writing leaves the start of a line, and is run again.
		default:
			return fmt.Errorf("%s, line %d: this is not a run of a log of version %d", l.path, number, logVersion)
		}
		l.unterminated = line[len(line)-1] != '\n'
	}
	return nil
}

// startsLikeEntry reports whether a line begins as every entry does, as far as it goes.
func startsLikeEntry(line []byte) bool {
	start := fmt.Appendf(nil, `{"version":%d,`, logVersion)
	return bytes.HasPrefix(line, start) || bytes.HasPrefix(start, bytes.TrimSpace(line))
}

// find returns the result that the file held for a run when it was loaded, or nil.
func (l *runLog) find(wanted logEntry) *solve.Result { return l.results[wanted.key()] }

// add appends a run, and returns its line.
func (l *runLog) add(entry logEntry) ([]byte, error) {
	entry.Version = logVersion
	line, err := json.Marshal(entry)
	line = append(line, '\n')
	if err != nil || l.path == "" {
		return line, err
	}
	file, err := os.OpenFile(l.path, os.O_WRONLY|os.O_APPEND|os.O_CREATE, fileMode)
	if err != nil {
		return line, err
	}
	text := string(line)
	if l.unterminated {
		text = "\n" + text
		l.unterminated = false
	}
	_, err = file.WriteString(text)
	return line, errors.Join(err, file.Close())
}
