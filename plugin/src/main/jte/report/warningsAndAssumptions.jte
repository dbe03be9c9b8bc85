@import org.castella.engine.base.trace.Numbers
@import org.castella.plugin.report.ReportView
@import org.castella.plugin.report.drawing.Typeset
@param ReportView view
<section>
  <h2>Warnings</h2>
  @if(view.notes(false).isEmpty() && view.groups(false).isEmpty())
    <p>None.</p>
  @else
    @template.report.notes(view = view, assumptions = false)
  @endif
</section>
<section id="assumptions">
  <h2>Assumptions</h2>
  @template.report.notes(view = view, assumptions = true)
  <h3>Settings</h3>
  <table class="settings">
    <thead><tr><th>Key</th><th>Value</th><th>From</th><th>Meaning</th></tr></thead>
    <tbody>
    @for(var setting : view.results().settings())
      <tr class="${setting.chosen() ? "chosen" : "usual"}"><td>${setting.key()}</td><td class="whole">${setting.value()}</td><td>${setting.chosen() ? "project" : "default"}</td><td>${Typeset.sentence(setting.meaning())}</td></tr>
    @endfor
    </tbody>
  </table>
  !{var combinations = view.combinations(); int defined = view.results().model().structure().combinations().size();}
  @if(!combinations.isEmpty())
    <h3>Combinations${combinations.size() < defined ? " that govern a check, of " + defined : ""}</h3>
    <dl class="combinations">
    @for(var combination : combinations)
      <div><dt>${combination.name()}@if(!combination.name().startsWith(combination.limitState().name())) <small>${combination.limitState().name()}</small>@endif</dt><dd>${String.join(" + ", combination.factors().entrySet().stream().map(part -> Numbers.text(part.getValue()) + (part.getKey().matches("[0-9]+") ? "×case\u00a0" : "×") + part.getKey()).toList())}</dd></div>
    @endfor
    </dl>
  @endif
  @if(!view.results().inputs().isEmpty())
    <h3>Inputs</h3>
    <table>
      <thead><tr><th>File</th><th>SHA-256</th></tr></thead>
      <tbody>
      @for(var input : view.results().inputs())
        <tr><td>${input.name()}</td><td><code>${input.sha256()}</code></td></tr>
      @endfor
      </tbody>
    </table>
  @endif
  <h3>Reading the calculations</h3>
  <p class="aside">Each formula is printed from the expression that was evaluated, with its numbers in N, mm and MPa. The load factor is the multiple of the combination at which a check reaches 1. A rule's basis is <b>standard</b> where it is quoted from the standard or its draft, or reproduces results computed with it; <b>guidance</b> where it comes from a design guide, a paper or another program; and <b>own</b> where it is derived from statics, recalled or proposed here. A clause marked indicative could not be confirmed from the text.</p>
</section>
