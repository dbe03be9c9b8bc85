@import org.castella.plugin.report.MemberView
@param MemberView member
<ul class="notes">@for(var note : member.notes(false))@template.report.note(note = note)@endfor</ul>
<dl class="facts">
  @for(var fact : member.facts())
    <div><dt>${fact.name()}</dt><dd>${fact.value()}</dd></div>
  @endfor
</dl>
