@import org.castella.plugin.report.ReportView
@param ReportView view
@param boolean assumptions
<ul class="notes">
  @for(var note : view.notes(assumptions))
    @template.report.note(note = note)
  @endfor
  @for(var group : view.groups(assumptions))
    !{var first = group.members().get(0);}
    @template.report.note(note = group.first(),
      before = @`<a href="#${first.anchor()}">${first.name()}</a>: `,
      after = @`@if(!group.others().isEmpty())<span class="also">Likewise:@for(var other : group.others()) <a href="#${other.anchor()}">${other.name()}</a>@endfor@if(group.unnamed() > 0) and ${group.unnamed()} more@endif</span>@endif`)
  @endfor
</ul>
