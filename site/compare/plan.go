package compare

import (
	"cmp"
	"errors"
	"slices"

	"gaplab/core/experiment"
	"gaplab/core/format"
	"gaplab/core/gap"
	"gaplab/core/generate"
	"gaplab/site/link"
	"gaplab/site/request"
	"gaplab/site/ui/form"
)

// mostGenerated bounds the instances that a study generates.
const mostGenerated = 10_000

// plan reads the form as a study that is ready to start.
func (l *Lab) plan() (*study, error) {
	b := &batch{
		study:   &experiment.Study{CountIterations: l.form.Budget == byIterations},
		options: request.Options{Workers: 1, Brief: true},
	}
	if err := l.readSubjects(b); err != nil {
		return nil, err
	}
	if err := readBudget(l.form, b); err != nil {
		return nil, err
	}
	s := &study{batch: b}
	var err error
	if l.form.Tune {
		s.design, err = readDesign(l.form)
	} else {
		b.study.Variants, err = l.readVariants()
		b.colours = slices.Clone(l.colours)
	}
	switch {
	case err != nil:
		return nil, err
	case len(b.study.Subjects) == 0:
		return nil, errors.New("there is nothing to run on: add a file, or choose other instances")
	case s.design == nil && len(b.study.Variants) == 0:
		return nil, errors.New("there is nothing to compare: add an algorithm")
	case s.design != nil:
		b.study.Variants = s.design.Variants()
	case l.form.Paper != "":
		s.paper = paperOf(l.form.Paper)
	}
	if b.runs, err = b.study.Plan(); err != nil {
		return nil, errors.New(form.WithNames(err.Error()))
	}
	return s, nil
}

// readSubjects gives the batch every instance that the form names.
func (l *Lab) readSubjects(b *batch) error {
	if l.form.On == onCurrent {
		revision := l.needs.Workspace.Read()
		if err := revision.Reading().Err; err != nil {
			return referToSolve(err)
		}
		b.add(revision.Source(), revision.Entry())
		return nil
	}
	sources, err := sourcesOf(l.form)
	if err != nil {
		return err
	}
	for _, source := range sources {
		file, err := format.ReadText(source.File(), nil)
		if err != nil {
			return referToSolve(err)
		}
		for at, entry := range file.Entries {
			source.Number = at + 1
			b.add(source, entry)
		}
	}
	return nil
}

// sourcesOf lists a form's files or recipes.
func sourcesOf(study link.Study) (sources []link.Source, err error) {
	var recipes []generate.Recipe
	switch study.On {
	case onFiles:
		for _, file := range study.Files {
			sources = append(sources, link.Source{Text: file.Text})
		}
	case onPaper:
		recipes = paperOf(study.Paper).Recipes
	default:
		recipes, err = familyRecipes(study)
	}
	for _, recipe := range recipes {
		sources = append(sources, link.Source{Recipe: &recipe})
	}
	return sources, err
}

// familyRecipes returns the generator's recipe with one seed after another.
func familyRecipes(study link.Study) ([]generate.Recipe, error) {
	recipe, errRecipe := form.Recipe(study.Family)
	count, errCount := form.WholeNumber("the number of instances", study.Count, defaultCount, 1)
	if err := cmp.Or(errRecipe, errCount, gap.CheckSize(recipe.Agents, recipe.Jobs, recipe.Resources)); err != nil {
		return nil, err
	}
	if count > mostGenerated || count*recipe.Agents*recipe.Jobs*max(1, recipe.Resources) > gap.MaxCells {
		return nil, errors.New("that is too much to generate: the limits are 10,000 instances, " +
			"and 4,000,000 cells (agents × jobs × resources) in all")
	}
	var recipes []generate.Recipe
	for range count {
		recipes = append(recipes, recipe)
		recipe.Seed++
	}
	return recipes, nil
}

func paperOf(id string) *experiment.Paper {
	papers := experiment.Papers()
	return &papers[max(0, slices.IndexFunc(papers, func(p experiment.Paper) bool { return p.ID == id }))]
}

func readBudget(study link.Study, b *batch) error {
	switch study.Budget {
	case byTime:
		seconds, err := form.PositiveNumber("the time per run", cmp.Or(study.Seconds, defaultSeconds))
		if err != nil {
			return err
		}
		b.options.Seconds = seconds.Float()
	case byIterations:
		iterations, err := form.WholeNumber("the number of iterations", study.Iterations, defaultIterations, 1)
		if err != nil {
			return err
		}
		b.options.Iterations = int64(iterations)
	}
	seeds, err := form.WholeNumber("the number of seeds", study.Seeds, defaultSeeds, 1)
	b.study.Seeds = seeds
	return err
}
