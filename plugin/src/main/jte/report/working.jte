@import org.castella.engine.base.trace.Step
@import org.castella.engine.base.trace.Symbols
@import org.castella.engine.base.trace.Working
@import org.castella.plugin.report.drawing.Typeset
@param Working working
!{var steps = working.steps();}
<p class="given">@for(var step : steps.stream().filter(Step::isInput).toList())<span><var>${Typeset.formula(Symbols.display(step.symbol()))}</var> = ${Typeset.formula(step.unit().text(step.value()))}@if(!step.remark().isEmpty()) <small>(${Typeset.sentence(step.remark())})</small>@endif</span> @endfor</p>
<dl class="steps">
@for(var step : steps.stream().filter(line -> !line.isInput()).toList())
<dt><var>${Typeset.formula(Symbols.display(step.symbol()))}</var></dt><dd>= <var>${Typeset.formula(step.formula())}</var> <span>= ${Typeset.formula(step.numbers())}</span> <b>= ${Typeset.formula(step.unit().text(step.value()))}</b>@if(!step.remark().isEmpty()) <small>(${Typeset.sentence(step.remark())})</small>@endif</dd>
@endfor
</dl>
