# The folders of core/, lowest first. Each may include only those before it.
set(core_layers util web source lang fingerprint model index detect score explain rank git intake report store check)
