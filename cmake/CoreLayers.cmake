# The folders of core/, lowest first. Each may include only those before it.
set(core_layers util source lang fingerprint detect rank git intake report store check)
