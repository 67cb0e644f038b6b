version: "2"
linters:
  default: standard
  enable: [errorlint, lll, misspell, nilerr, unconvert, wastedassign]
  settings:
    lll:
      line-length: 120
      tab-width: 4
    misspell:
      locale: UK
      # The problem, ECharts, the LP format and Chromium spell these their own way.
      ignore-rules: [generalized, behavior, color, center, maximize, minimize, license]
    staticcheck:
      # Views read like markup with the element helpers unqualified.
      dot-import-whitelist: [gaplab/site/ui]
formatters:
  enable: [gofmt]
