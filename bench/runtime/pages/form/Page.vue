<script setup>
import {
  ElButton,
  ElCard,
  ElForm,
  ElFormItem,
  ElInput,
  ElInputNumber,
  ElOption,
  ElRadio,
  ElRadioGroup,
  ElSelect,
  ElSwitch,
  ElTag,
} from 'element-plus'
import { storeToRefs } from 'pinia'
import { computed, ref } from 'vue'
import { useI18n } from 'vue-i18n'
import { useAccountStore } from './store.js'

const { t } = useI18n()
const account = useAccountStore()
const { profile } = storeToRefs(account)
const formRef = ref()
const saving = ref(false)
const rules = computed(() => ({
  name: { required: true, message: t('profile.required'), trigger: 'blur' },
  email: { required: true, message: t('profile.required'), trigger: 'blur' },
}))

async function save() {
  await formRef.value.validate()
  saving.value = true
  await account.save()
  saving.value = false
}
</script>

<template>
  <ElCard shadow="never">
    <template #header>
      <div class="card-header">
        <span>{{ t('profile.title', { name: profile.name }) }}</span>
        <ElTag v-if="account.isAdmin" type="success">{{ t('profile.admin') }}</ElTag>
      </div>
    </template>
    <ElForm ref="formRef" :model="profile" :rules="rules" label-width="120px">
      <ElFormItem :label="t('profile.name')" prop="name">
        <ElInput v-model="profile.name" clearable />
      </ElFormItem>
      <ElFormItem :label="t('profile.email')" prop="email">
        <ElInput v-model="profile.email" :placeholder="t('profile.emailHint')" />
      </ElFormItem>
      <ElFormItem :label="t('profile.team')" prop="team">
        <ElSelect v-model="profile.team" :style="{ width: '16em' }">
          <ElOption
            v-for="team in account.teams"
            :key="team.id"
            :label="team.name"
            :value="team.id"
          />
        </ElSelect>
      </ElFormItem>
      <ElFormItem :label="t('profile.seats')" prop="seats">
        <ElInputNumber v-model="profile.seats" :min="1" :max="50" />
      </ElFormItem>
      <ElFormItem :label="t('profile.plan')" prop="plan">
        <ElRadioGroup v-model="profile.plan">
          <ElRadio value="monthly">{{ t('profile.monthly') }}</ElRadio>
          <ElRadio value="yearly">{{ t('profile.yearly') }}</ElRadio>
        </ElRadioGroup>
      </ElFormItem>
      <ElFormItem :label="t('profile.newsletter')" prop="newsletter">
        <ElSwitch v-model="profile.newsletter" />
      </ElFormItem>
      <ElFormItem :label="t('profile.about')" prop="about">
        <ElInput v-model="profile.about" type="textarea" :rows="3" />
      </ElFormItem>
      <ElFormItem>
        <ElButton type="primary" :loading="saving" @click="save">{{ t('actions.save') }}</ElButton>
        <ElButton @click="formRef.resetFields()">{{ t('actions.reset') }}</ElButton>
      </ElFormItem>
    </ElForm>
  </ElCard>
</template>
