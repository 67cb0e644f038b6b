package main

func (c *console) convert(args []string) error {
	f := c.newFlags("convert FILE... [FLAGS]")
	source := f.input()
	out := f.output()
	paths, err := f.parse(args)
	if err != nil {
		return err
	}
	entry, err := c.readEntry(paths, source)
	if err != nil {
		return err
	}
	return c.writeInstance(entry.Instance, out)
}
