@import org.castella.engine.result.Listing
@import org.castella.engine.result.MemberResult
@import org.castella.engine.tasks.size.Sizer
@import org.castella.engine.tasks.size.SizingNote
@param MemberResult sized
@for(var listing : sized.exhibits(Listing.class))
  @if(listing.title().startsWith(Sizer.LISTING))@template.report.listing(listing = listing)@endif
@endfor
<ul class="notes">
  @for(var note : sized.notes())
    @if(note.kind() instanceof SizingNote)@template.report.note(note = note)@endif
  @endfor
</ul>
