//go:build browser

package e2e

import (
	"bufio"
	"encoding/base64"
	"encoding/json"
	"fmt"
	"io"
	"net"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"
	"time"
)

// firefoxPreferences let Firefox choose its port, and keep it off the network: it can look up no name but localhost.
var firefoxPreferences = map[string]any{
	"marionette.port":                          0,
	"network.dns.disabled":                     true,
	"network.trr.mode":                         5,
	"network.captive-portal-service.enabled":   false,
	"network.connectivity-service.enabled":     false,
	"dom.push.connection.enabled":              false,
	"datareporting.healthreport.uploadEnabled": false,
	"app.normandy.enabled":                     false,
	"extensions.update.enabled":                false,
	"media.gmp-manager.updateEnabled":          false,
	"browser.region.network.url":               "",
	"browser.newtabpage.enabled":               false,
	"services.settings.server":                 "data:,#remote-settings-dummy/v1",
}

// firefoxPatience is longer than page-helpers.js waits for anything.
const firefoxPatience = time.Minute

// firefox is a browser that is driven by Marionette, whose messages are JSON with its length and a colon before it.
type firefox struct {
	t          *testing.T
	connection net.Conn
	reader     *bufio.Reader
}

type object = map[string]any

// newFirefox starts a browser with a clean profile.
func newFirefox(t *testing.T) *firefox {
	t.Helper()
	program := os.Getenv("FIREFOX")
	if program == "" {
		t.Skip("FIREFOX does not name a browser; ./build.sh test sets it")
	}
	f, profile := &firefox{t: t}, t.TempDir()
	var preferences strings.Builder
	for name, value := range firefoxPreferences {
		fmt.Fprintf(&preferences, "user_pref(%q, %#v);\n", name, value)
	}
	f.must(os.WriteFile(filepath.Join(profile, "user.js"), []byte(preferences.String()), 0o644))
	command := exec.Command(program, "--headless", "--marionette", "--no-remote", "--profile", profile)
	// The second lets the address of the remote settings be changed.
	command.Env = append(os.Environ(), "HOME="+profile, "MOZ_REMOTE_SETTINGS_DEVTOOLS=1")
	f.must(command.Start())
	t.Cleanup(func() {
		if f.connection == nil || f.send("Marionette:Quit", object{}) != nil {
			_ = command.Process.Kill()
		}
		stubborn := time.AfterFunc(firefoxPatience, func() { _ = command.Process.Kill() })
		defer stubborn.Stop()
		_ = command.Wait()
	})
	f.connect(filepath.Join(profile, "MarionetteActivePort"))
	f.call("WebDriver:NewSession", object{"timeouts": object{"script": firefoxPatience.Milliseconds()}})
	f.call("WebDriver:SetWindowRect", object{"width": 1280, "height": 900})
	return f
}

// in returns the same browser for a subtest. Each server's port gives it storage of its own.
func (f *firefox) in(t *testing.T) *firefox {
	return &firefox{t: t, connection: f.connection, reader: f.reader}
}

func (f *firefox) must(err error) {
	f.t.Helper()
	if err != nil {
		f.t.Fatal(err)
	}
}

func (f *firefox) connect(portFile string) {
	f.t.Helper()
	var port []byte
	for end := time.Now().Add(firefoxPatience); len(port) == 0; port, _ = os.ReadFile(portFile) {
		if time.Now().After(end) {
			f.t.Fatal("Firefox did not start")
		}
		time.Sleep(50 * time.Millisecond)
	}
	connection, err := net.Dial("tcp", "127.0.0.1:"+strings.TrimSpace(string(port)))
	f.must(err)
	f.connection, f.reader = connection, bufio.NewReader(connection)
	// It greets first.
	f.receive()
}

func (f *firefox) send(command string, parameters object) error {
	// One command is under way at a time, so they can share an id.
	message, _ := json.Marshal([]any{0, 1, command, parameters})
	_, err := fmt.Fprintf(f.connection, "%d:%s", len(message), message)
	return err
}

func (f *firefox) receive() []byte {
	f.t.Helper()
	f.must(f.connection.SetDeadline(time.Now().Add(2 * firefoxPatience)))
	var length int
	_, err := fmt.Fscanf(f.reader, "%d:", &length)
	f.must(err)
	message := make([]byte, length)
	_, err = io.ReadFull(f.reader, message)
	f.must(err)
	return message
}

// call returns a command's value, if that is text.
func (f *firefox) call(command string, parameters object) string {
	f.t.Helper()
	f.must(f.send(command, parameters))
	var (
		fault  *struct{ Message string }
		result struct{ Value any }
	)
	f.must(json.Unmarshal(f.receive(), &[]any{nil, nil, &fault, &result}))
	if fault != nil {
		f.t.Fatalf("%s: %s", command, fault.Message)
	}
	text, _ := result.Value.(string)
	return text
}

func (f *firefox) eval(function string, args ...any) string {
	f.t.Helper()
	list, _ := json.Marshal(append([]any{}, args...))
	script := fmt.Sprintf("if (!window.until) { %s }\nreturn (async () => String(await (%s)(...%s)))()",
		readFile(f.t, pageHelpers), function, list)
	return f.call("WebDriver:ExecuteScript", object{"script": script, "args": []any{}})
}

func (f *firefox) visit(address string) {
	f.t.Helper()
	f.call("WebDriver:Navigate", object{"url": "about:blank"})
	f.call("WebDriver:Navigate", object{"url": address})
}

func (f *firefox) enterFrame() {
	f.t.Helper()
	f.call("WebDriver:SwitchToFrame", object{"id": 0})
}

func (f *firefox) act(device string, actions ...object) {
	f.t.Helper()
	f.call("WebDriver:PerformActions", object{"actions": []object{{"type": device, "id": device, "actions": actions}}})
}

func (f *firefox) click(name string) {
	f.t.Helper()
	var x, y float64
	_, err := fmt.Sscanf(f.eval("centreOf", name), "%f,%f", &x, &y)
	f.must(err)
	f.act("pointer", object{"type": "pointerMove", "x": int(x), "y": int(y)},
		object{"type": "pointerDown", "button": 0}, object{"type": "pointerUp", "button": 0})
}

// fill replaces a box's text in one go, as pasting does.
func (f *firefox) fill(name, text string) {
	f.t.Helper()
	f.eval("selectAll", name)
	f.eval(`(text) => document.execCommand("insertText", false, text)`, text)
}

func (f *firefox) screenshot(name string) {
	f.t.Helper()
	if folder := os.Getenv("SCREENSHOTS"); folder != "" {
		picture, err := base64.StdEncoding.DecodeString(f.call("WebDriver:TakeScreenshot", object{"full": false}))
		f.must(err)
		f.must(os.WriteFile(filepath.Join(folder, name+".png"), picture, 0o644))
	}
}
