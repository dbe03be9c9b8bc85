@import gg.jte.Content
@import org.castella.engine.base.note.Note
@import org.castella.plugin.report.drawing.Typeset
@param Note note
@param Content before = null
@param Content after = null
<li class="${note.severity().label()}"><span class="code">@if(!note.severity().label().equals("info"))<b>${note.severity().label()}</b> @endif${note.kind().code()}</span><p>${before}@if(!note.place().isEmpty())${note.place()}: @endif${Typeset.sentence(note.message())} <span class="remedy">${Typeset.sentence(note.kind().remedy())}</span>${after}</p></li>
